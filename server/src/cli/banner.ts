import type { AppSettings } from '../infra/config/app-settings';

interface Marketplace {
  name: string;
  demoSignIns: { role: string; email: string; password: string }[];
}

export function banner(
  { name, demoSignIns }: Marketplace,
  { publicUrl, sandbox }: Pick<AppSettings, 'publicUrl' | 'sandbox'>,
): string {
  const paragraphs = [
    [`${name} is ready at ${publicUrl}`],
    sandbox ? [`Payments go to the sandbox at ${sandbox.publicUrl}, so no real money moves.`] : [],
    demoSignIns.length > 0 ? ['Demo accounts:', ...signInTable(demoSignIns)] : [],
  ];
  const text = paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `  ${line}\n`).join(''));
  return `\n${text.join('\n')}`;
}

function signInTable(signIns: Marketplace['demoSignIns']): string[] {
  const widthOf = (column: 'role' | 'email'): number =>
    Math.max(...signIns.map((signIn) => signIn[column].length));
  return signIns.map(
    ({ role, email, password }) =>
      `  ${role.padEnd(widthOf('role'))}  ${email.padEnd(widthOf('email'))}  ${password}`,
  );
}
