import { rmSync } from 'node:fs';

export default function remove() {
  rmSync(process.env.CONSUMER!, { recursive: true });
}
