import { useState } from 'preact/hooks';
import { type KeyQuestion, keyQuestion } from '../api/key.js';
import { Dialog } from '../controls/dialog.js';
import { Failure } from '../controls/notices.js';
import { useWatched } from '../stored.js';

export function KeyDialog() {
  const question = useWatched(keyQuestion);
  return question ? <KeyForm question={question} /> : null;
}

function KeyForm({ question: { wasRefused, answer } }: { question: KeyQuestion }) {
  const [key, setKey] = useState('');
  const onSubmit = (event: Event) => {
    event.preventDefault();
    answer(key.trim());
  };
  return (
    <Dialog title="This service needs an API key" onClose={() => answer(undefined)}>
      <form onSubmit={onSubmit}>
        <p class="faint">Whoever runs it can give you one. It is kept until you close this tab.</p>
        {wasRefused && <Failure error="that is not a key of this service" />}
        <input
          type="password"
          aria-label="API key"
          placeholder="API key"
          required
          // Nothing else can stand in a header.
          pattern="\s*[!-~]+\s*"
          title="Letters, digits and punctuation, with no spaces"
          value={key}
          onInput={(event) => setKey(event.currentTarget.value)}
        />
        <div class="actions end">
          <button type="submit" class="button primary">
            Continue
          </button>
        </div>
      </form>
    </Dialog>
  );
}
