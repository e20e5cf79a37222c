import type { Checks } from '../../result/result';

/** A trend counts only if it is plain, and holds this share of the residuals' variance. */
export const failsTrend = (trend: Checks['trend'] | undefined): boolean =>
  Boolean(trend && trend.p < 0.01 && trend.share >= 0.01);
