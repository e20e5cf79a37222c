// What the tests of calibration take from one bundle.
export * as groups from './claim-rates';
export * as designs from './design-rates';
export * as slopes from './slope-rates';
