export function bundleGuest(): string;
export function readSources(): Record<string, string>;
