export const TUNE = {
  near: 20,
  far: 4,
  stretch: 0.06,
  dcap: 0.1,
  scap: 4,
  wl: 0,
  wh: 0.9,
  short: 0.3,
  parts: 4,
};
