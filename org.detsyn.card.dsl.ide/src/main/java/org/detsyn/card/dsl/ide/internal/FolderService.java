package org.detsyn.card.dsl.ide.internal;

import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the editor's folders and the files in them. */
final class FolderService implements WorkspaceService {
    private final Editing editing;

    FolderService(Editing editing) {
        this.editing = editing;
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        editing.change(editing.workspace()::rescan);
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        editing.change(() -> {
            params.getEvent().getRemoved().forEach(folder -> editing.workspace().removeFolder(folder.getUri()));
            params.getEvent().getAdded().forEach(folder -> editing.workspace().addFolder(folder.getUri()));
        });
    }

    /** The server has no settings. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}
}
