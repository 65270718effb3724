import * as vscode from 'vscode';
import { LIMITS } from '../limits';
import { DEBUG_TYPE } from '../protocol';
import { hoveredExpression, namesUpTo, type TextSpan } from '../sources/expressions-in-text';
import { outlineOf } from '../sources/outline';

const JAVA = { language: 'java', scheme: 'file' };
const rangeOf = (document: vscode.TextDocument, { start, end }: TextSpan): vscode.Range =>
  new vscode.Range(document.positionAt(start), document.positionAt(end));

function mainLinks(document: vscode.TextDocument): vscode.CodeLens[] {
  const text = document.getText();
  const wanted =
    vscode.workspace.getConfiguration('beanery.debug', document).get('runLinks') && text.length <= LIMITS.sourceBytes && /\bmain\s*\(/.test(text);
  return (wanted ? outlineOf(text, document.fileName).mains : []).flatMap(({ className, line }) =>
    [
      ['Run', 'run'],
      ['Debug', 'debug'],
    ].map(
      ([title = '', name]) =>
        new vscode.CodeLens(document.lineAt(line - 1).range, { title, command: `beanery.debug.${name}`, arguments: [document.uri, className] }),
    ),
  );
}

export const registerMainLinks = (): vscode.Disposable => vscode.languages.registerCodeLensProvider(JAVA, { provideCodeLenses: mainLinks });

/** Hovers and inline values. They are there only during this debugger's sessions, so that they never stand in another's way. */
export function registerValueProviders(): vscode.Disposable {
  let providers: vscode.Disposable | undefined;
  const update = (): void => {
    if (vscode.debug.activeDebugSession?.type !== DEBUG_TYPE) return (providers = void providers?.dispose());
    providers ??= vscode.Disposable.from(
      vscode.languages.registerEvaluatableExpressionProvider(JAVA, {
        provideEvaluatableExpression(document, position) {
          const span = hoveredExpression(document.getText(), document.offsetAt(position));
          return span && new vscode.EvaluatableExpression(rangeOf(document, span));
        },
      }),
      vscode.languages.registerInlineValuesProvider(JAVA, {
        provideInlineValues: (document, _visible, { stoppedLocation }) =>
          namesUpTo(document.getText(), document.fileName, stoppedLocation.start.line + 1).map(
            (span) => new vscode.InlineValueVariableLookup(rangeOf(document, span), span.name, true),
          ),
      }),
    );
  };
  update();
  return vscode.Disposable.from(vscode.debug.onDidChangeActiveDebugSession(update), { dispose: () => void providers?.dispose() });
}
