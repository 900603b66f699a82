package user;

import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        SymmetricMatrix matrix = SymmetricPattern.dense(2).withValues(2, 1, 3);
        double[] x = Sls.solve(matrix, new double[] {4, 7}).x();
        System.out.println("x = " + (float) x[0] + " " + (float) x[1]);
    }
}
