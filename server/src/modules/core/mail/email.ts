/** A part of a letter. All of it is text: nothing in it is ever read as markup. */
export type Block =
  | { text: string }
  | { heading: string }
  /** Someone's own words, with their line breaks. */
  | { quote: string }
  /** To be typed in somewhere. */
  | { code: string }
  | { button: string; url: string }
  | { rows: [label: string, value: string][]; total?: [label: string, value: string] };

/** What a mail says, already in its reader's language. */
export interface Email {
  subject: string;
  /** The subject, unless given. */
  title?: string;
  blocks: Block[];
  /** For mail that someone may not want: a page for people, and an address that takes a POST. */
  unsubscribe?: { pageUrl: string; postUrl: string };
}
