# Fails a pull request that makes a JMH benchmark more than 3% slower, and shows the verdict on the
# run's summary page. Copy it to .github/workflows/.
name: benchmark gate

on: pull_request

permissions:
  contents: read

env:
  # The folder of the JMH project, and the jar that it builds there.
  PROJECT: examples/jmh
  JAR: target/benchmarks.jar
  # In a project of your own, check descm out in a further step and name its launcher here.
  DESCM: head/descm

jobs:
  versus:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: base
      - uses: actions/checkout@v4
        with:
          path: head
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build both sides
        run: |
          mvn -B -q -f "base/$PROJECT/pom.xml" package
          mvn -B -q -f "head/$PROJECT/pom.xml" package
      - name: Time them in turns
        run: |
          "$DESCM" versus "base/$PROJECT/$JAR" "head/$PROJECT/$JAR" \
            --fail-above 3 --time-limit 5min --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: timings
          path: timings
