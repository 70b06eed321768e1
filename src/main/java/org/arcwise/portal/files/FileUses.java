package org.arcwise.portal.files;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.portal.database.ForeignKey;

/** Where stored files are referred to: by foreign keys, and from within the JSON of time records. */
public final class FileUses {
    private FileUses() {}

    /** A query for their ids. */
    public static String idsInUse(List<ForeignKey> keys) {
        return Stream.concat(
                        keys.stream()
                                .filter(FileUses::isUse)
                                .map(key -> "select %1$s from %2$s where %1$s is not null"
                                        .formatted(key.column(), key.table())),
                        Stream.of("select file_id from (" + ofTimeRecords("true") + ") parts"))
                .collect(Collectors.joining(" union "));
    }

    public static boolean isUse(ForeignKey key) {
        return key.parent().equals("stored_file") && !key.table().equals("stored_file_chunk");
    }

    /** A query for file_id and file_name of the records that meet the condition. */
    public static String ofTimeRecords(String condition) {
        return "select (part ->> 'fileId')::bigint as file_id, part ->> 'name' as file_name"
                + " from time_record, json_array_elements(parts) part where " + condition;
    }
}
