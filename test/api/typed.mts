// Compiled against the installed package, to prove that its declarations ship and resolve.
import { check, type CaseJson } from "bracework";

const [solved]: CaseJson[] = (await check("", { path: "study.brace" })).members[0].cases;
export const factor: number | null = solved.factor;

// @ts-expect-error The declarations must not have decayed to `any`.
export const mistaken: string = solved.factor;
