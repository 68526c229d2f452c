// Writes docs/validation.md from the published samples and the validation tables.
import { writeFileSync } from "node:fs";
import { PAGE, validationPage } from "../test/validation/page";

void validationPage().then((page) => writeFileSync(PAGE, page));
