'use client';

import { useActionState, useEffect, useState } from 'react';
import { saveProfile } from './actions';
import { profile } from './rules';

const birth = profile.pick('born');

export function ProfileForm() {
  const [answer, action] = useActionState(saveProfile, undefined);
  const [born, setBorn] = useState('');
  const [isLive, setLive] = useState(false);
  useEffect(() => setLive(true), []);
  const read = birth.safeValidate({ born }, { coerce: true });
  return (
    <form action={action} data-live={isLive}>
      <input name="born" onChange={({ target }) => setBorn(target.value)} />
      <p id="hint">{read.ok ? read.output.born.toISOString() : read.error.message}</p>
      <input name="photo" type="file" />
      <input name="letter" type="file" />
      <button type="submit">Save</button>
      {answer && <output>{JSON.stringify(answer)}</output>}
    </form>
  );
}
