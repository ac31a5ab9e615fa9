/** A proxy that compresses an answer changes its ETag: nginx makes it weak, and Apache adds a suffix. */

export function withoutCodingSuffixes(tags: string): string {
  return tags.replace(/-(?:gzip|deflate|br|zstd)(?="|$)/g, "");
}

export function revisionInTag(tag: string): string {
  return withoutCodingSuffixes(tag.trim()).replace(/^W\/|"/g, "");
}
