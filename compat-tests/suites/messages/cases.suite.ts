import {
  assign,
  type Call,
  call,
  callStatic,
  constant,
  construct,
  double,
  type Expression,
  long,
  ref,
} from '../../../src/core/call-script';
import { doubleArgument } from '../../generators/numbers';
import type { Suite } from '../../harness/suite';

const epoch = construct('Date', long(0));

function decimal(pattern: string, method: string, ...values: Expression[]): Call[] {
  return [
    assign('f', construct('DecimalFormat', pattern)),
    ...values.map((value) => call('f', method, value)),
    call('f', 'toPattern'),
  ];
}

function message(pattern: string, ...args: Expression[]): Call {
  return callStatic('MessageFormat', 'format', pattern, ...args);
}

function icuMessage(pattern: string, ...args: Expression[]): Call {
  return callStatic('icu.MessageFormat', 'format', pattern, ...args);
}

function format(text: string, ...args: Expression[]): Call {
  return callStatic('String', 'format', text, ...args);
}

export const suites: Suite[] = [
  {
    name: 'messages/cases',
    references: ['jdk25', 'jdk17', 'compat'],
    cases: {
      'an apostrophe quotes the rest of a message': [message("plan d'investissement {0}", 'X')],
      'a year is grouped, and a date is short': [
        message('{0} {1} {2,choice,0#days|1#day|1<days}', 2024, epoch, 2),
      ],
      'a choice with a brace is read twice': [
        message("{0,choice,0#it''s|1#it''s {0}}", 0),
        message("{0,choice,0#it''s|1#it''s {0}}", 1),
      ],
      'two open braces end a message quietly': [message('a{0,number,{b')],
      'a failed applyPattern keeps the old text': [
        assign('f', construct('MessageFormat', 'old {1}')),
        call('f', 'applyPattern', '{0}{x}'),
        call('f', 'toPattern'),
      ],
      'a half is weighed by its exact value': decimal(
        '0.00',
        'format',
        double(0.005),
        double(0.015),
        double(0.125),
      ),
      'a tiny half, in and out of the shortcut': [
        ...decimal('0.000', 'format', double(0.0005)),
        ...decimal('#,##0.###', 'format', double(0.0005)),
        message('{0}', double(0.0005)),
      ],
      'a whole double rounds up where a long rounds to even': decimal(
        '0.0E0',
        'format',
        125,
        doubleArgument(125),
      ),
      'UP leaves a very small number at zero': [
        assign('f', construct('DecimalFormat', '0.00')),
        call('f', 'setRoundingMode', constant('RoundingMode', 'UP')),
        call('f', 'format', double(0.0001)),
      ],
      'digits that are not the shortest': [
        ...decimal(
          '0.####################E0',
          'format',
          double(2e23),
          double(1e23),
          double(2 ** -44),
          double(1e-323),
        ),
        format('%s %<.17e', double(2e23)),
      ],
      'digits in a suffix count': [
        ...decimal('0x0', 'format', 1),
        ...decimal('0E0E0', 'format', -1234),
      ],
      'exponents beyond an int': decimal(
        '0',
        'parse',
        '1E2147483648',
        '1E4294967297',
        '1E99999999999999999999',
      ),
      'a Thai year is Buddhist in a format string': [
        assign('th', construct('Locale', 'th', 'TH')),
        callStatic('String', 'format', ref('th'), '%tF', epoch),
      ],
      'the locale of the symbol for a currency code': [
        assign('s', construct('DecimalFormatSymbols', construct('Locale', 'ja', 'JP'))),
        call('s', 'setInternationalCurrencySymbol', 'JPY'),
        call('s', 'getCurrencySymbol'),
      ],
      'the least long has the digit limits of a long': [
        assign('f', construct('DecimalFormat', '0')),
        call('f', 'setMinimumIntegerDigits', 310),
        call('f', 'format', long(-(2n ** 63n))),
      ],
      'a t that no conversion follows': [format('%t.'), format('%5t.'), format('%5t')],
    },
  },
  {
    name: 'messages/strict-cases',
    references: ['jdk25'],
    cases: {
      'a suffix that starts with the grouping separator': [
        assign('f', callStatic('NumberFormat', 'getPercentInstance', construct('Locale', 'sk'))),
        call('f', 'setStrict', true),
        call('f', 'parse', '5\u00a0%'),
      ],
    },
  },
  {
    name: 'messages/icu-cases',
    references: ['icu'],
    cases: {
      'a date pattern and a skeleton': [
        icuMessage('{0,date,yyyy-MM-dd} {0,date,::yMMMMd}', construct('Date', long(1556668800000))),
      ],
      'a lone apostrophe is text': [icuMessage("plan d'investissement {0}", 'X')],
      'the plural form follows the printed number': [
        icuMessage('{0,plural,one{one}other{{0,number,0.0}}}', 1),
        icuMessage('{0,plural,one{one}other{#}}', double(0.9999)),
      ],
      'an offset makes a double': [
        icuMessage('{0,plural,offset:1 other{#}}', long(2n ** 63n - 1n)),
      ],
      'names that objects inherit are plain names': [
        icuMessage('{__proto__} {a,select,other{x}}', { map: [['a', 'constructor']] }),
      ],
    },
  },
];
