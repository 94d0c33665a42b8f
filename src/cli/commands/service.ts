import type { Command } from 'commander';

const SETTINGS_HELP =
  '\nSettings such as HOST, PORT, DATA_DIR and REDIS_URL come from the environment: see docs/running.md.';

export function addServiceCommands(program: Command): void {
  const commands = [
    ['serve', 'start the HTTP service, with its viewer and workers'],
    ['worker', 'start a worker alone, on the queue at REDIS_URL'],
  ] as const;
  for (const [role, description] of commands) {
    program
      .command(role)
      .description(description)
      .addHelpText('after', SETTINGS_HELP)
      .action(async () => (await import('../run-service.js')).runService(role));
  }
}
