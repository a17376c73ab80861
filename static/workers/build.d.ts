// What scripts/site supplies when it bundles the workers.

declare const RELEASE: { name: string; files: { address: string; integrity: string }[] };
