import { readFileSync } from "node:fs";

const list = /^lessons! \{([^}]*)\}/m.exec(readFileSync("crates/lessons/src/course/mod.rs", "utf8"))![1];

/** The id of every lesson, so that a new one is tested without being named here. */
export const lessonIds = list.split(",").map((id) => id.trim()).filter(Boolean);
