// The build puts this module in the place of `typescript`, for the bundles of this package.
import { lent } from "./lent-compiler.ts";

export default { ...lent.compiler };
