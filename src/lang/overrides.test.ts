import {
  Date,
  DateFormat,
  FieldPosition,
  Locale,
  ParsePosition,
  SimpleDateFormat,
  StringBuffer,
} from '../index';

describe('overriding an overloaded method', () => {
  it('gives every call to a method that tests for its second argument', () => {
    class Trimming extends SimpleDateFormat {
      override parse(text: string): Date;
      override parse(text: string, pos: ParsePosition): Date | null;
      override parse(text: string, pos?: ParsePosition): Date | null {
        return pos === undefined ? super.parse(text.replace('#', '')) : super.parse(text, pos);
      }
    }
    const format = new Trimming('SX', Locale.US);
    expect(format.parse('#5Z').getTime()).toBe(5);
    expect(format.parse('#5Z', new ParsePosition(0))).toBeNull();
  });

  it('gives every call to a method with rest parameters', () => {
    const counts: number[] = [];
    class Counting extends SimpleDateFormat {
      override format(date: Date, ...rest: never[]): never {
        counts.push(rest.length);
        return super.format(date, ...(rest as [])) as never;
      }
    }
    expect(new Counting("'x'").format(new Date(0))).toBe('x');
    expect(counts).toEqual([0, 2]);
  });

  it('keeps the forms apart through several levels, and in clones', () => {
    class Inner extends SimpleDateFormat {
      override format(date: Date, out?: StringBuffer, field?: FieldPosition): never {
        return super.format(date, out!.append('<'), field!).append(date.getTime()) as never;
      }
    }
    class Outer extends Inner {
      override format(date: Date, out?: StringBuffer, field?: FieldPosition): never {
        return super.format(date, out!.append('['), field);
      }
    }
    const format: DateFormat = new Outer("'x'").clone();
    expect(format.format(7)).toBe('[<x7');
    expect(
      format.format(new globalThis.Date(8), new StringBuffer(), new FieldPosition(0)).toString(),
    ).toBe('[<x8');
  });

  it('says which form a subclass has left out', () => {
    class Empty extends DateFormat {}
    expect(() => new Empty().parse('x')).toThrow(
      'Empty.parse: the subclass must implement the form with 2',
    );
  });
});
