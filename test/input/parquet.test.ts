// A file that PyArrow wrote, with two row groups and Zstandard compression.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openFrame } from '../../src/input/read-data';
import { fixturePath, read } from '../helpers';

const bytes = readFileSync(fixturePath('types.parquet'));

test('each type of column reads as it would in a CSV file', async () => {
  const { own } = await openFrame([{ name: 'types.parquet', bytes }], {});
  expect(own.rows.map(({ cells }) => cells.join('|'))).toEqual([
    'Öland|12.3|10|1.25|2023-04-11T06:30:00|2023-04-11T06:30:00Z|2023-04-11|06:30:00.000|',
    'Öland|45.6|20|90.5|2023-04-12T07:30:00|2023-04-12T07:30:00Z|2023-04-12|07:30:00.000|',
    'b||30|180|2023-04-13T08:30:00|2023-04-13T08:30:00Z|2023-04-13|08:30:00.000|',
    '|350.1|40|359.75|2023-04-14T09:30:00|2023-04-14T09:30:00Z|2023-04-14|09:30:00.000|',
  ]);
});

test('a file that was cut short gets an error with a remedy', () =>
  expect(read(bytes.subarray(0, 900), {}, 'cut.parquet')).rejects.toThrow(
    /Parquet file cannot be read.*Save it again/,
  ));
