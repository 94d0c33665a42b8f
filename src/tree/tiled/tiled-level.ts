import { type FieldPath, FormatError, inFile, type Place, problemsIn } from '../../binary/index.js';
import type { Format, Reporter, SplitLevel, TiledMapping } from '../../formats/kit.js';
import { locateField } from '../json-reader.js';
import { type MapFile, parseMap } from './map-file.js';
import { describePath, readMap } from './map-reader.js';

/** A level that is stored as a Tiled map, and the rest of it as a model. */
export class TiledLevel {
  private readonly map: MapFile;
  private level?: SplitLevel<unknown, unknown>;

  /** `file` is the map's name in the model. */
  constructor(
    private readonly format: Format,
    private readonly mapping: TiledMapping,
    readonly file: string,
    private readonly bytes: Uint8Array,
  ) {
    this.map = inFile(file, () => parseMap(bytes));
  }

  /** The format's own model. */
  join(rest: unknown, reporter: Reporter): unknown {
    const remarks: Reporter = {
      report: (rule, message, { path = [] } = {}) => reporter.report(rule, ...this.inMap(message, path)),
    };
    let model: unknown;
    try {
      this.level = readMap(this.mapping, this.map, rest, remarks);
      model = this.mapping.join(this.level);
    } catch (error) {
      throw error instanceof FormatError
        ? new FormatError(error.code, ...this.inMap(error.message, error.place.path ?? []))
        : error;
    }
    const [problem] = problemsIn(this.format.model.schema, model);
    if (problem) throw new FormatError('invalid-model', problem.message, { path: problem.path });
    return model;
  }

  /** Moves a finding about a field of the format's model into the map. Undefined if the field stayed in the model. */
  place(message: string, path: FieldPath): [string, Place] | undefined {
    if (!this.level || path.length === 0) return undefined;
    const moved = this.mapping.pathInMap?.(path, this.level) ?? path;
    const isLayer = moved[0] in this.level.tiles || moved[0] in this.level.objects;
    return isLayer || moved[0] in (this.mapping.header.schema.properties ?? {})
      ? this.inMap(message, moved)
      : undefined;
  }

  private inMap(message: string, path: FieldPath): [string, Place] {
    const { name, pathInFile } = describePath(this.map, path);
    return [`${name}: ${message}`, { file: this.file, ...locateField(this.bytes, pathInFile) }];
  }
}
