import type { Dtd } from '../schema/dtd';
import { indented, type JavaElement, javadoc, javaElements, javaFile, type JavaTarget } from './java';
import type { GeneratedFile } from './stamp';

const holdsText = ({ content }: JavaElement): boolean => content === 'mixed' || content === 'any';
const isContainer = ({ content }: JavaElement): boolean => content !== 'text' && content !== 'empty';

function methodsOf(element: JavaElement): { signature: string; summary: string }[] {
  const method = (verb: string, parameters: string, summary: string): { signature: string; summary: string } =>
    ({ signature: `void ${verb}${element.word}(${parameters}) throws SAXException`, summary });
  if (element.content === 'empty') return [method('handle', 'Attributes attributes', 'Called for each %.')];
  if (element.content === 'text') return [method('handle', 'String text, Attributes attributes', 'Called for each %, with all its text.')];
  return [
    method('start', 'Attributes attributes', 'Called where a % starts.'),
    ...(holdsText(element) ? [method('textIn', 'String text', 'Called for each run of text between the children of a %.')] : []),
    method('end', '', 'Called where a % ends.'),
  ];
}

const cases = (elements: JavaElement[], call: (element: JavaElement) => string): string => indented([
  ...elements.flatMap((element) => [`case ${element.literal}:`, `    handler.${call(element)};`, '    break;']), 'default:', '    break;'], 3);

const parserBody = (name: string, elements: JavaElement[]): string => `/** Reads a document and tells a {@link ${name}Handler} what is in it. */
public class ${name}Parser extends DefaultHandler {
    private final ${name}Handler handler;
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> openNames = new ArrayDeque<>();
    private final Deque<Attributes> openAttributes = new ArrayDeque<>();

    public ${name}Parser(${name}Handler handler) {
        this.handler = handler;
    }

    public static void parse(File file, ${name}Handler handler) throws IOException, SAXException {
        new ${name}Parser(handler).parse(new InputSource(file.toURI().toASCIIString()));
    }

    /** Reads DTDs and entities from files only. To supply others, override {@link #resolveEntity}. */
    public void parse(InputSource input) throws IOException, SAXException {
        text.setLength(0);
        openNames.clear();
        openAttributes.clear();
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
            parser.parse(input, this);
        } catch (ParserConfigurationException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        flushText();
        openNames.push(name);
        openAttributes.push(new AttributesImpl(attributes));
        switch (name) {
${cases(elements.filter(isContainer), ({ word }) => `start${word}(openAttributes.peek())`)}
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        String content = text.toString();
        flushText();
        openNames.pop();
        Attributes attributes = openAttributes.pop();
        switch (name) {
${cases(elements, (each) => (isContainer(each) ? `end${each.word}()` : `handle${each.word}(${each.content === 'text' ? 'content, ' : ''}attributes)`))}
        }
    }

    private void flushText() throws SAXException {
        String run = text.toString();
        text.setLength(0);
        if (run.isEmpty() || openNames.isEmpty()) {
            return;
        }
        switch (openNames.peek()) {
${cases(elements.filter(holdsText), ({ word }) => `textIn${word}(run)`)}
        }
    }
}`;

/** The interface's methods are defaults, so a stub that the user has filled in still compiles when the DTD grows. */
export function saxFiles(dtd: Dtd, target: JavaTarget): GeneratedFile[] {
  const { name } = target;
  const elements = javaElements(dtd);
  const methods = (write: (method: { signature: string; summary: string }, element: JavaElement) => string[]): string =>
    elements.flatMap((element) => methodsOf(element).map((method) => indented(write(method, element)))).join('\n\n');
  const common = ['org.xml.sax.Attributes', 'org.xml.sax.SAXException'];
  const declared = methods(({ signature, summary }, element) => [
    ...(signature.includes('Attributes attributes') ? javadoc(dtd, element, summary) : [`/** ${summary.replace('%', `{@code <${element.name}>}`)} */`]),
    `default ${signature} {`, '}']);
  return [
    javaFile(
      target, `${name}Handler`, common, `/** What a {@link ${name}Parser} finds in a document. */\npublic interface ${name}Handler {\n${declared}\n}`,
    ),
    javaFile(target, `${name}HandlerImpl`, common, `/** Your code goes here. Once you have changed this file, it is never generated again. */\n`
      + `public class ${name}HandlerImpl implements ${name}Handler {\n${methods(({ signature }) => ['@Override', `public ${signature} {`, '}'])}\n}`),
    javaFile(target, `${name}Parser`, [
      'java.io.File', 'java.io.IOException', 'java.util.ArrayDeque', 'java.util.Deque', 'javax.xml.XMLConstants',
      'javax.xml.parsers.ParserConfigurationException', 'javax.xml.parsers.SAXParser', 'javax.xml.parsers.SAXParserFactory', 'org.xml.sax.Attributes',
      'org.xml.sax.InputSource', 'org.xml.sax.SAXException', 'org.xml.sax.helpers.AttributesImpl', 'org.xml.sax.helpers.DefaultHandler',
    ], parserBody(name, elements)),
  ];
}
