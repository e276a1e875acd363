import { createTransport } from 'nodemailer';
import { MailRefused, type Mailer } from './mailer';

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

export function createSmtpMailer(url: string, from: string): Mailer {
  const transport = createTransport({ url, ...TIMEOUTS });
  const domain = from.slice(from.lastIndexOf('@') + 1);

  return {
    async send({ id, senderName, to, unsubscribeUrl, ...content }) {
      try {
        await transport.sendMail({
          ...content,
          from: { name: senderName, address: from },
          to: { name: '', address: to },
          messageId: `<${id}@${domain}>`,
          headers: {
            'Auto-Submitted': 'auto-generated',
            ...(unsubscribeUrl && {
              'List-Unsubscribe': `<${unsubscribeUrl}>`,
              'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
            }),
          },
        });
      } catch (error) {
        throw describe(error);
      }
    },
  };
}

/** An SMTP response often quotes the recipient's email address, which must stay out of the log. */
function describe(error: unknown): Error {
  const { code, command, responseCode } = error as Record<string, string | number | undefined>;
  const cause = [code, responseCode].filter(Boolean).join(' ');
  if (command === 'RCPT TO' && Number(responseCode) >= 500) {
    return new MailRefused(`The SMTP server rejected the recipient (${cause}).`);
  }
  return new Error(`The SMTP server did not accept the email (${cause}). Check SMTP_URL.`);
}
