package org.towbar.ui.study;

import java.util.List;
import org.towbar.study.Study;
import org.towbar.ui.workspace.Run;

/** A study to run, with the open scenarios that it is of: its own first. */
record Request(Study study, List<Run.Source> sources) {}
