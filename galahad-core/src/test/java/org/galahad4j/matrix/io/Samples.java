package org.galahad4j.matrix.io;

import java.util.List;

/** One symmetric matrix and one vector, in each format. */
final class Samples {
    static final double[][] MATRIX = {{4, -1.5, 0}, {-1.5, 0, 2e-3}, {0, 2e-3, 60}};
    static final double[] VECTOR = {1.5, 0, -2e-3};

    static final String SYMMETRIC = """
            %%MatrixMarket matrix coordinate real symmetric
            % a comment
            3 3 4
            1 1 4
            2 1 -1.5
            3 2 2e-3
            3 3 6.0e+1
            """;

    static final String RUTHERFORD = """
            A small matrix                                                          KEY
                         4             1             1             2
            rsa                        3             3             4             0
            (4I3)           (4I3)           (2E12.3)
              1  3  4  5
              1  2  3  3
               4.000E+00  -1.500E+00
               2.000E-03   6.000E+01
            """;

    /** Both triangles, numbers that touch, a blank in an exponent, a scale factor, and a right-hand side. */
    static final String HARWELL = """
            A small matrix                                                          KEY
                         5             1             1             2             1
            RUA                        3             3             6             0
            (4I1)           (6I1)           (1P,3D9.2)          (3F5.1)
            F                          1             0
            1357
            121323
             4.00D 00-1.50D+00   -15.00
             2.00D-03 2.00D-03 6.00D+01
              1.0  2.0  3.0
            """;

    static final List<String> MATRICES = List.of(
            SYMMETRIC,
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 5\n3 3 60\n1 2 -1.5\n1 1 1\n3 2 .002\n1 1 3\n",
            "%%MatrixMarket matrix coordinate real general\n3 3 6\n1 1 4\n2 1 -1.5\n1 2 -1.5\n3 2 2e-3\n2 3 2e-3\n3 3 60\n",
            "%%MatrixMarket matrix array real symmetric\n3 3\n4\n-1.5\n0\n0\n2e-3\n60\n",
            "%%MatrixMarket matrix array real general\n3 3\n4\n-1.5\n0\n-1.5\n0\n2e-3\n0\n2e-3\n60\n",
            RUTHERFORD,
            RUTHERFORD.substring(RUTHERFORD.indexOf('\n')),
            RUTHERFORD.replaceAll(" +", " "),
            HARWELL);

    static final List<String> VECTORS = List.of(
            "1.5\n0\n-2e-3\n",
            "# a row\n1.5 0 -2e-3\n",
            "%%MatrixMarket matrix array real general\n3 1\n1.5\n0\n-2e-3\n",
            "%%MatrixMarket matrix coordinate real general\n1 3 2\n1 3 -2e-3\n1 1 1.5\n");

    private Samples() {}
}
