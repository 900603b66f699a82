# A fresh clone runs `make demo`, and installs a Maven artifact that another project can use.
. "$GALAHAD_ROOT/native-tests/common.inc"
needs git mvn
[ -e "$GALAHAD_ROOT/.git" ] || skip "the sources are not in a git repository"

git clone -q "file://$GALAHAD_ROOT" clone
(cd clone && make demo) >demo.log 2>&1 || fail "$(cat demo.log)"
grep -qi objective demo.log || fail "the demo printed no objective: $(cat demo.log)"

# A repository of our own, which shares the user's downloads and nothing of galahad4j.
mkdir -p repository/org
for entry in "$HOME"/.m2/repository/* "$HOME"/.m2/repository/org/*; do
    name=${entry#"$HOME"/.m2/repository/}
    case $name in
    org | org/galahad4j | *\*) ;;
    *) ln -s "$entry" "repository/$name" ;;
    esac
done
export MAVEN_OPTS="-Dmaven.repo.local=$PWD/repository -XX:TieredStopAtLevel=1"
make -s -C clone install-java

folder=$(echo repository/org/galahad4j/galahad-core/*/)
version=$(basename "$folder")
lists() {
    "$JAVA_HOME/bin/jar" -tf "$folder/galahad-core-$version$1.jar" | grep -q "$2" || fail "no $2 in the$1 jar"
}
lists "" '^module-info.class$'
lists -sources '/Sls.java$'
lists -javadoc '/Sls.html$'

cp -R "$here/maven-user" .
(cd maven-user && mvn -B -q -Dgalahad.version="$version" compile dependency:build-classpath)
prints "^x = 1.0 2.0$" "$JAVA_HOME/bin/java" -p "maven-user/target/classes:$(cat maven-user/target/path)" -m user/user.Main
