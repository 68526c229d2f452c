import type { StiffnessRef } from "../../structure/stiffness";
import type { Step } from "../method";

/** What a code asks of one stiffness, in that stiffness's own units. */
export interface CodeRequirement extends StiffnessRef {
  clause: string;
  /** Null where no stiffness satisfies the rule; `obstacle` says why. */
  stiffness: number | null;
  /** Null where the rule gives none. */
  strength: number | null;
  obstacle?: "tension-flange" | "web-distortion";
  /** The least web stiffener with which the stiffness provided satisfies the rule, where one is called for. */
  webStiffener?: { t: number; width: number };
  steps: Step[];
  notes: string[];
}

export interface CodeCheck {
  requirements: CodeRequirement[];
  /** A sentence each. */
  notChecked: string[];
}
