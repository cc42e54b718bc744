import { TextWriter } from './text-writer';

test('a text may outgrow the buffer at any kind of write', () => {
  const out = new TextWriter();
  for (let lead = 240; lead < 270; lead++) {
    out.add('x'.repeat(lead));
    out.addTwoDigits(7, 0x660);
    out.addCode(0x3a);
    out.addDigits(2147483647, 10, 0x30);
    out.add('😀');
    expect(out.length).toBe(lead + 15);
    expect(out.take()).toBe(`${'x'.repeat(lead)}٠٧:2147483647😀`);
  }
});
