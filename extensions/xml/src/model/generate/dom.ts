import type { Dtd } from '../schema/dtd';
import { indented, javadoc, javaElements, javaFile, type JavaTarget } from './java';
import type { GeneratedFile } from './stamp';

const IMPORTS = [
  'java.io.File', 'java.io.IOException', 'javax.xml.XMLConstants', 'javax.xml.parsers.DocumentBuilderFactory',
  'javax.xml.parsers.ParserConfigurationException', 'org.w3c.dom.Document', 'org.w3c.dom.Element', 'org.w3c.dom.Node', 'org.xml.sax.SAXException',
];

export function domFiles(dtd: Dtd, target: JavaTarget): GeneratedFile[] {
  const elements = javaElements(dtd);
  const visits = elements.map((element) => indented([
    ...javadoc(dtd, element, 'Visits a %.'),
    `protected void visit${element.word}(Element element) {`, ...(element.content === 'empty' ? [] : ['    scanContent(element);']), '}',
  ]));
  return [javaFile(target, `${target.name}Scanner`, IMPORTS, `/** Walks a document. Override the methods that you need in a subclass. */
public class ${target.name}Scanner {
    /** Reads DTDs and entities from files only. */
    public void scan(File file) throws IOException, SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
            factory.setCoalescing(true);
            scan(factory.newDocumentBuilder().parse(file));
        } catch (ParserConfigurationException e) {
            throw new SAXException(e);
        }
    }

    public void scan(Document document) {
        scan(document.getDocumentElement());
    }

    public void scan(Element element) {
        switch (element.getTagName()) {
${indented(elements.flatMap(({ literal, word }) => [`case ${literal}:`, `    visit${word}(element);`, '    break;']), 3)}
            default:
                unknownElement(element);
                break;
        }
    }

    /** Visits the elements and the text in a node. */
    protected void scanContent(Node parent) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            short type = node.getNodeType();
            if (type == Node.ELEMENT_NODE) {
                scan((Element) node);
            } else if (type == Node.TEXT_NODE || type == Node.CDATA_SECTION_NODE) {
                text(parent, node.getNodeValue());
            } else if (type == Node.ENTITY_REFERENCE_NODE) {
                scanContent(node);
            }
        }
    }

    /** Called for each run of text, also for the white space between elements. */
    protected void text(Node parent, String text) {
    }

    /** Called for an element that the DTD does not declare. */
    protected void unknownElement(Element element) {
        scanContent(element);
    }

${visits.join('\n\n')}
}`)];
}
