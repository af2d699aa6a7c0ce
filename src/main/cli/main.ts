/** The command line. It loads nothing more until it knows the command, so that --help answers at once. */
import path from 'node:path';
import { version } from '../../../package.json';
import { EXIT, HELP, parseArguments } from './arguments.ts';

async function main(): Promise<number> {
  let parsed: ReturnType<typeof parseArguments>;
  try {
    parsed = parseArguments(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message.split(/\.\s/)[0]}. See dockplan --help.`);
    return EXIT.badInput;
  }
  if (parsed.values.help || parsed.values.version) {
    process.stdout.write(parsed.values.help ? HELP : `${version}\n`);
    return EXIT.complete;
  }
  const { runCommand } = await import('./commands.ts');
  return runCommand(parsed.positionals, parsed.values, path.join(__dirname, '../..'));
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main().then((status) => (process.exitCode = status));
