// AssemblyScript. A table is the byte address of its first entry.

export function get16(table: usize, index: i32): i32 {
  return i32(load<i16>(table + (usize(index) << 1)));
}

export function set16(table: usize, index: i32, value: i32): void {
  store<i16>(table + (usize(index) << 1), value);
}

export function get32(table: usize, index: i32): i32 {
  return load<i32>(table + (usize(index) << 2));
}

export function set32(table: usize, index: i32, value: i32): void {
  store<i32>(table + (usize(index) << 2), value);
}

export function getFloat(table: usize, index: i32): f64 {
  return load<f64>(table + (usize(index) << 3));
}

export function setFloat(table: usize, index: i32, value: f64): void {
  store<f64>(table + (usize(index) << 3), value);
}
