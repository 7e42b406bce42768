import { strictSchema } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { describe, expect, test } from 'vitest';

describe.each(['openapi-3.0', 'openapi-3.1'])('in %s', (target) => {
  const described = (scan) =>
    toJsonSchema(strictSchema({ scan }), { style: 'readable', target }).properties.scan;
  const picture = { type: 'file', maxSize: 2 ** 21, mimeType: ['image/*', 'application/pdf'] };
  const limits = 'At most 2,097,152 bytes. Of type `image/*` or `application/pdf`.';

  test('a file tells its limits', () => {
    expect(described(picture)).toEqual({
      type: 'string',
      format: 'binary',
      maxLength: 2 ** 21,
      description: limits,
    });
  });

  test.each([{ description: 'A scan' }, { meta: { description: 'A scan' } }])(
    'the limits follow %j',
    (own) => {
      expect(described({ ...picture, ...own }).description).toBe(`A scan\n\n${limits}`);
    },
  );

  test('a list tells the limits of its files', () => {
    expect(described({ each: picture }).description).toBe(`Each file: ${limits}`);
  });

  test('a file without limits tells none', () => {
    expect(described({ type: 'file', maxSize: Infinity })).toEqual({
      type: 'string',
      format: 'binary',
    });
  });
});
