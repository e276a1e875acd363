/** One message to one person, ready to go. */
export interface Mail {
  /** The same for every try, so that a mailbox can tell a repeat. */
  id: string;
  senderName: string;
  to: string;
  subject: string;
  html: string;
  text: string;
  /** Takes a POST, as mail programs send for their own unsubscribe button. */
  unsubscribeUrl?: string;
}

export interface Mailer {
  /** Throws `MailRefused` where trying again cannot help. */
  send: (mail: Mail) => Promise<void>;
}

export class MailRefused extends Error {
  override name = 'MailRefused';
}
