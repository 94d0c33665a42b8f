import { type AssetWriter, jsonFile } from '../../kit.js';
import { type Program, shortFloat } from './program.js';

/** `.program.json`: the script as the parser understood it. `at` counts instructions from 0. */
export function previewProgram(writer: AssetWriter, program: () => Program): void {
  writer.preview('.program.json', () => jsonFile(outline(program())), { label: 'Parsed script' });
}

function outline({ dialect, procedures, names, instructions }: Program) {
  const named = (wanted: string) => names.filter(({ kind }) => kind === wanted);
  return {
    dialect,
    procedures: [...procedures].map(([name, at]) => ({ name, at })),
    variables: named('variable').map(({ text, value, line }) => ({ name: text, number: value, line })),
    labels: named('label').map(({ text, at, line }) => ({ name: text, at, line })),
    instructions: instructions.map(({ line, text, definition, operands }) => ({
      line,
      instruction: definition?.name ?? text,
      opcode: definition?.opcode ?? 0,
      operands: operands.map(({ kind, text, value }) =>
        kind === 'number' ? shortFloat(value) : { [kind]: text, value: shortFloat(value) },
      ),
    })),
  };
}
