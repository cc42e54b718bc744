import { Integer } from './integer';
import { Long } from './long';

test("map's index is not taken for a radix", () => {
  const texts = ['2020', '01', '11', '10'];
  for (const parse of [Integer.parseInt, Integer.valueOf, Long.parseLong, Long.valueOf])
    expect(texts.map(parse)).toEqual([2020, 1, 11, 10]);
  for (const print of [Integer.toString, Long.toString])
    expect([7, 7, 7].map(print)).toEqual(['7', '7', '7']);
  expect(texts.map((text) => Integer.parseInt(text, 16))).toEqual([0x2020, 1, 17, 16]);
});

test("Java 9's parseInt of a range is refused, and its start is not taken for a radix", () => {
  expect(() => Reflect.apply(Integer.parseInt, Integer, ['ab2020', 2, 6, 10])).toThrow(TypeError);
});
