package team.web;

interface Generated {
    String TEXT = "${greeting} from ${project.version}";
}
