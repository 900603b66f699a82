import org.galahad4j.nonlinear.cat.Cat;
import org.galahad4j.nonlinear.problems.StandardProblems;

/** Minimizes a standard problem of 3,000 unknowns. */
public final class CatExample {
    private CatExample() {}

    public static void main(String[] arguments) {
        var dixmaan = StandardProblems.dixmaanb(3000);
        var result = Cat.minimize(dixmaan.problem(), dixmaan.start());
        System.out.println(
                "objective " + result.value() + " after " + result.inform().gEval + " gradients"); // the least is 1
        System.exit(result.status().isSuccess() ? 0 : 1);
    }
}
