// An install or a build can outlast the usual limit, and Jest takes no `testTimeout` from a project.
jest.setTimeout(300_000);
