import { Type } from '@sinclair/typebox';
import type { JobStatus } from '../../src/service/jobs.js';
import { choice } from '../../src/service/operation.js';
import { createdAt } from '../../src/service/store/job-files.js';
import { problemOf } from '../http/problems.js';
import { about, EXAMPLE_BUNDLE, ref, text, time } from './kit.js';

export const PROBLEM = Type.Object(
  {
    title: text,
    status: Type.Integer(),
    code: about('Stable, for programs.'),
    detail: about('For people.'),
    diagnostics: Type.Optional(Type.Array(ref('Diagnostic'))),
    job: Type.Optional(about('The id of the job that it concerns.')),
  },
  {
    $id: 'Problem',
    description: 'RFC 9457.',
    examples: [{ title: 'Bad Request', status: 400, code: 'missing-file', detail: 'the form has no "file"' }],
  },
);

export const JOB = Type.Object(
  {
    id: text,
    operation: text,
    state: choice(['queued', 'running', 'done', 'failed', 'cancelled']),
    progress: Type.Number({ minimum: 0, maximum: 1 }),
    bundle: Type.Union([text, Type.Null()], { description: "The result's id, once it is done." }),
    error: Type.Union([ref('Problem'), Type.Null()], { description: 'Why it failed.' }),
    createdAt: time('When it was accepted.'),
    finishedAt: Type.Optional(time('When it ended.')),
  },
  {
    $id: 'Job',
    examples: [
      {
        id: '019b40a1c2f07d3e5a9c41b86f20e7d4',
        operation: 'decode',
        state: 'done',
        progress: 1,
        bundle: EXAMPLE_BUNDLE,
        error: null,
        createdAt: '2025-12-21T11:18:26.288Z',
        finishedAt: '2025-12-21T11:18:26.341Z',
      },
    ],
  },
);

export const showJob = ({ id, operation, state, progress, bundle, error, finishedAt }: JobStatus) => ({
  id,
  operation,
  state,
  progress,
  bundle: bundle ?? null,
  error: error ? problemOf(error) : null,
  createdAt: new Date(createdAt(id)).toISOString(),
  ...(finishedAt !== undefined && { finishedAt: new Date(finishedAt).toISOString() }),
});
