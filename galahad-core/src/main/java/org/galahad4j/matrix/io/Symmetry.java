package org.galahad4j.matrix.io;

/** What a file's entry says about its mirror image. */
enum Symmetry {
    GENERAL,
    SYMMETRIC,
    SKEW
}
