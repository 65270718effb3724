import path from 'node:path';

export interface ToolMessage {
  severity: 'error' | 'warning';
  message: string;
  /** Missing where the message is about the run as a whole. */
  file?: string;
  line: number;
  column: number;
}

const ERROR = 'error|エラー|错误|Fehler';
const WARNING = 'warning|警告|Warnung';
const MESSAGE = new RegExp(String.raw`^(?:(.+?):(?:(\d+):)? )?(?:(${ERROR})|${WARNING})(?::| -) (.*)$`);

/** Collects the errors and warnings from `javadoc`'s output, in any of its languages. */
export class MessageReader {
  readonly messages: ToolMessage[] = [];
  private linesSince = Infinity;

  constructor(private readonly folder: string) {}

  read(text: string): void {
    const [whole, file, line, error, message = ''] = MESSAGE.exec(text) ?? [];
    const last = this.messages.at(-1);
    this.linesSince = whole ? 0 : this.linesSince + 1;
    if (whole) {
      const place = file !== undefined && file !== 'javadoc' ? path.resolve(this.folder, file) : undefined;
      this.messages.push({ severity: error ? 'error' : 'warning', message, file: place, line: Number(line ?? 1), column: 1 });
    } else if (last && this.linesSince === 2 && /^\s*\^$/.test(text)) last.column = text.length;
    // The source line and its caret come first, then any details.
    else if (last && this.linesSince > 2 && this.linesSince < 6 && /^ {2}\S+:/.test(text)) last.message += `\n${text.trim().replace(/ +/g, ' ')}`;
  }
}
