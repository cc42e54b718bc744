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

  describe('where the engine keeps no source text', () => {
    /** Makes a method print as it does on Hermes. */
    function hideSource(method: (...args: never[]) => unknown) {
      const parameters = Array.from({ length: method.length }, (_, i) => `a${i}`).join(', ');
      method.toString = () => `function ${method.name}(${parameters}) { [bytecode] }`;
    }

    it('gives a method the form that it declares, whatever it tests', () => {
      const forms: string[] = [];
      class Testing extends SimpleDateFormat {
        override parse(text: string, pos?: ParsePosition): never {
          forms.push(pos === undefined ? 'text' : 'text, pos');
          return super.parse(text, pos!) as never;
        }
      }
      hideSource(Testing.prototype.parse);
      expect(new Testing('SX', Locale.US).parse('5Z')).toEqual(new Date(5));
      expect(forms).toEqual(['text, pos']);
    });

    it('gives every call to a method with only rest parameters', () => {
      const counts: number[] = [];
      class Counting extends SimpleDateFormat {
        override parse(...args: unknown[]): never {
          counts.push(args.length);
          return super.parse(...(args as [string])) as never;
        }
      }
      hideSource(Counting.prototype.parse);
      expect(new Counting('SX', Locale.US).parse('5Z')).toEqual(new Date(5));
      expect(counts).toEqual([1, 2]);
    });
  });

  it('says which form a subclass has left out', () => {
    class Empty extends DateFormat {}
    expect(() => new Empty().parse('x')).toThrow(
      'Empty.parse: the subclass must implement the form with 2',
    );
  });
});
