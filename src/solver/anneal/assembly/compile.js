/* global btoa */
import { writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import asc from 'assemblyscript/asc';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The kernel as WebAssembly, in base 64. */
export async function compileKernel() {
  let binary;
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];
  const { error, stderr } = await asc.main(
    ['kernel.ts', '--baseDir', pathOf('.'), '-o', 'k.wasm', ...flags],
    {
      writeFile: (name, contents) => {
        if (name.endsWith('.wasm')) binary = contents;
      },
    },
  );
  if (error) throw new Error(stderr.toString());
  return btoa(String.fromCharCode(...binary));
}

if (argv[1] === pathOf('compile.js')) {
  const notice = '// Written by `npm run build:kernel` from assembly/. Do not edit.';
  const source = `${notice}\nexport const KERNEL_BASE64 =\n  '${await compileKernel()}';\n`;
  writeFileSync(pathOf('../kernel-bytes.ts'), source);
}
