/** Golden files and captured profiles, read from disk as the command reads them. */
import { describeMismatch, junitReport, verifyFile } from '../../src/golden';
import { Scratch } from '../scratch';
import { smallProfile } from '../small-profile';
import { type Target, once, words } from './target';

const scratch = once(() => {
  const made = new Scratch();
  process.once('exit', () => made.remove());
  return made;
});

function verify(content: string | Buffer, profile?: string): void {
  const result = verifyFile(scratch().write('golden', content), { profile });
  result.mismatches.forEach((mismatch) => describeMismatch(mismatch));
  junitReport([result]);
}

const HEADER = 'pattern,locale,zone,instant,text';
const STAMP =
  '# jvm-dates-table format=1 vendor=Debian version=17.0.15+6 tzdb=2025a now=1797739200000 twoDigitYearStart=1946-12-20T04:00:00Z';
const SCRIPT = '{"format":"jvm-dates-script","version":1}\n';
const OFFSET_CASE =
  '{"calls":[{"let":"z","class":"TimeZone","call":"getTimeZone","args":["Europe/Paris"]},{"on":{"ref":"z"},"call":"getOffset","args":[{"long":"0"}],"expect":3600000}]}\n';
const JSON_PIECES = [...words('{ } [ ] " , : \\ 0 -1 1e99 null true [] {} "" \n'), ' '];

/** Damage to `data` only ever meets the checksum, so the input is the part before it. */
const [PROFILE_HEAD, PROFILE_DATA] = smallProfile().split(/(?="checksum")/);

export const FILE_TARGETS: readonly Target[] = [
  {
    name: 'Golden table',
    isFile: true,
    samples: [
      `${HEADER}\nd MMMM yyyy,en-US,Europe/Berlin,2024-03-01T12:00:00Z,1 March 2024\n`,
      `${STAMP}\r\n${HEADER}\r\nZ,en_US,Asia/Kolkata,0,'+0530\r\nSHORT/NONE,,UTC,0,"1970-01-01"`,
      `${HEADER},direction,lenient,api,error\ny,en,UTC,0,x,parse,false,icu,ParseException\n`,
    ],
    pieces: [...words('" "" , ; \t \n \r \0 \ufeff \' = 9 a'), ' '],
    shapes: [
      `${HEADER}\n<<y,en,UTC,0,1970\n>>`,
      `${HEADER}\n<<y,en,UTC,0,1971\n>>`,
      `${HEADER}\ny,en,UTC,0,"<<a\n>>`,
      `${HEADER}\ny,en,UTC,0,"<<"">>"`,
      `${HEADER}\ny,en,UTC,0,<< >>x`,
      `${HEADER}\ny,en,UTC,<<9>>x,1970`,
      `${HEADER}\ny,en<<_a>>,UTC,0,1970`,
      `${HEADER}\n<<y->>,en,UTC,0,x`,
      `${HEADER}\n<< >>y,en,UTC,0,x`,
      `${HEADER}\n/<< >>y,en,UTC,0,x`,
      `${HEADER}<<,a>>\ny,en,UTC,0,1970`,
      `${STAMP}<< a>>\n${HEADER}\ny,en,UTC,0,<<'>>`,
    ],
    uses: [(text) => verify(text), (text) => verify(Buffer.from(text, 'latin1'))],
  },
  {
    name: 'Golden script',
    isFile: true,
    samples: [
      SCRIPT + OFFSET_CASE,
      `${SCRIPT}{"name":"a","calls":[{"let":"c","new":"GregorianCalendar","args":[1999,7,31]},{"on":{"ref":"c"},"call":"get","args":[{"class":"Calendar","field":"MONTH"}],"expect":{"throws":"x"}}]}`,
      `${SCRIPT}{"calls":[{"class":"MessageFormat","call":"format","args":["{0}",{"array":"Object","of":[{"double":"1.5"},{"char":"x"},{"list":[1]},{"map":[["a",1]]}]}],"expect":{"set":[1]}}]}`,
    ],
    pieces: JSON_PIECES,
    shapes: [
      `${SCRIPT}<<${OFFSET_CASE}>>`,
      `${SCRIPT}{"calls":[<<{"new":"Date","args":[0]},>>{"new":"Date"}]}`,
      `${SCRIPT}{"calls":[{"new":"Date","args":[<<0,>>0]}]}`,
      `${SCRIPT}{"calls":[<<{"list":[>><<]}>>]}`,
      `${SCRIPT}{"calls":[{"new":"Date","expect":<<[>><<]>>}]}`,
      `${SCRIPT}{"calls":[{"new":"Date","expect":{"set":[<<1,>>1]}}]}`,
    ],
    uses: [(text) => verify(text)],
  },
  {
    name: 'Captured profile',
    isFile: true,
    samples: [PROFILE_HEAD],
    pieces: JSON_PIECES,
    shapes: [`${PROFILE_HEAD}"a":<<[>><<]>>,`, `${PROFILE_HEAD}"languages":"<<ab >>",`],
    uses: [(head) => verify(SCRIPT + OFFSET_CASE, scratch().write('profile', head + PROFILE_DATA))],
  },
];
