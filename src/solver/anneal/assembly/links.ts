// AssemblyScript. ../../link-table.ts is this file's plain twin.

/** `links += sign * row`, over `count` doubles. */
export function addRow(links: usize, row: usize, sign: f64, count: i32): void {
  const signs = f64x2.splat(sign);
  const end = usize(count) << 3;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    v128.store(links + at, f64x2.add(v128.load(links + at), f64x2.mul(signs, v128.load(row + at))));
  }
  if (at < end) store<f64>(links + at, load<f64>(links + at) + sign * load<f64>(row + at));
}

/** `a += j - i` and `b -= j - i`, over `count` doubles. */
export function tradeRows(a: usize, i: usize, b: usize, j: usize, count: i32): void {
  const end = usize(count) << 3;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const changes = f64x2.sub(v128.load(j + at), v128.load(i + at));
    v128.store(a + at, f64x2.add(v128.load(a + at), changes));
    v128.store(b + at, f64x2.sub(v128.load(b + at), changes));
  }
  if (at < end) {
    const change = load<f64>(j + at) - load<f64>(i + at);
    store<f64>(a + at, load<f64>(a + at) + change);
    store<f64>(b + at, load<f64>(b + at) - change);
  }
}
