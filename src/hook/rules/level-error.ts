/** Where something stands in a level's text, counted from 1 as editors do. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** A piece of a level's text, without the white space around it. */
export interface Span extends Place {
  readonly text: string;
}

export function trimmedSpan(text: string, line: number, column: number): Span {
  return { text: text.trim(), line, column: column + text.length - text.trimStart().length };
}

/** A mistake in a level's text. */
export class LevelError extends Error implements Place {
  override readonly name = 'LevelError';
  readonly line: number;
  readonly column: number;
  /** The message without its place. */
  readonly reason: string;

  constructor(place: Place, reason: string) {
    super(`line ${place.line}, column ${place.column}: ${reason}`);
    this.line = place.line;
    this.column = place.column;
    this.reason = reason;
  }
}
