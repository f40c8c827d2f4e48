import { lazy } from '../lazy';

export const iconv = lazy(() => require('iconv-lite') as typeof import('iconv-lite'));
