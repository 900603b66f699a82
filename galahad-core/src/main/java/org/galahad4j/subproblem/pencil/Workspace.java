package org.galahad4j.subproblem.pencil;

/** What a search needs that is worth keeping for the next one. */
record Workspace(Pencil pencil, InverseLanczos lanczos, InverseIteration inverseIteration) {
    static Workspace of(Pencil pencil) {
        InverseLanczos lanczos = new InverseLanczos(pencil);
        return new Workspace(pencil, lanczos, new InverseIteration(pencil, lanczos));
    }
}
