/** The functions of PHP's standard extensions that most programs use, by the manual's chapters. */
export const LIBRARY_FUNCTIONS: string = [
  // Strings.
  "addcslashes addslashes bin2hex chr chunk_split crc32 explode fprintf hex2bin html_entity_decode htmlentities htmlspecialchars",
  "htmlspecialchars_decode implode join lcfirst levenshtein ltrim md5 nl2br number_format ord parse_str printf rtrim sha1 sprintf sscanf",
  "str_contains str_ends_with str_getcsv str_ireplace str_pad str_repeat str_replace str_split str_starts_with str_word_count strcasecmp",
  "strcmp strcspn strip_tags stripos stripslashes stristr strlen strnatcmp strncasecmp strncmp strpbrk strpos strrchr strrev strripos",
  "strrpos strspn strstr strtok strtolower strtoupper strtr substr substr_compare substr_count substr_replace trim ucfirst ucwords",
  "vsprintf wordwrap",
  "ctype_alnum ctype_alpha ctype_digit ctype_lower ctype_space ctype_upper ctype_xdigit iconv mb_check_encoding mb_convert_case",
  "mb_convert_encoding mb_detect_encoding mb_str_pad mb_str_split mb_strlen mb_strpos mb_strtolower mb_strtoupper mb_strwidth mb_substr",
  "mb_trim preg_grep preg_last_error preg_match preg_match_all preg_quote preg_replace preg_replace_callback preg_split",
  // Arrays.
  "array_all array_any array_change_key_case array_chunk array_column array_combine array_count_values array_diff array_diff_key",
  "array_fill array_fill_keys array_filter array_find array_find_key array_first array_flip array_intersect array_intersect_key",
  "array_is_list array_key_exists array_key_first array_key_last array_keys array_last array_map array_merge array_merge_recursive",
  "array_pad array_pop array_product array_push array_rand array_reduce array_replace array_replace_recursive array_reverse array_search",
  "array_shift array_slice array_splice array_sum array_unique array_unshift array_values array_walk array_walk_recursive arsort asort",
  "compact count current end extract in_array iterator_to_array key krsort ksort next prev range reset rsort shuffle sizeof sort uasort",
  "uksort usort",
  // Variables, functions and classes.
  "boolval floatval get_debug_type gettype intval is_array is_bool is_callable is_countable is_float is_int is_iterable is_null",
  "is_numeric is_object is_resource is_scalar is_string print_r serialize strval unserialize var_dump var_export",
  "call_user_func call_user_func_array class_alias class_exists class_implements constant define defined enum_exists func_get_arg",
  "func_get_args func_num_args function_exists get_called_class get_class get_class_methods get_object_vars get_parent_class",
  "interface_exists is_a is_subclass_of method_exists property_exists spl_autoload_register spl_object_hash spl_object_id trait_exists",
  // Numbers and time.
  "abs bindec ceil cos decbin dechex exp floor fmod hexdec intdiv is_finite is_infinite is_nan log max min mt_rand pi pow rand",
  "random_bytes random_int round sin sqrt tan",
  "date date_create date_default_timezone_get date_default_timezone_set gmdate hrtime microtime mktime sleep strtotime time usleep",
  // Files and streams.
  "basename chdir chmod closedir copy dirname fclose feof fflush fgetcsv fgets file file_exists file_get_contents file_put_contents",
  "filemtime filesize flock fopen fputcsv fread fseek fstat ftell fwrite getcwd glob is_dir is_executable is_file is_link is_readable",
  "is_writable mkdir move_uploaded_file opendir pathinfo readdir readfile realpath rename rewind rmdir scandir stream_context_create",
  "stream_get_contents stream_get_meta_data sys_get_temp_dir tempnam touch unlink",
  // The web, encodings and hashes.
  "base64_decode base64_encode curl_close curl_errno curl_error curl_exec curl_getinfo curl_init curl_setopt curl_setopt_array",
  "filter_input filter_var hash hash_equals hash_hmac header headers_sent http_build_query http_response_code json_decode json_encode",
  "json_last_error json_last_error_msg json_validate mail pack parse_url password_hash password_verify rawurldecode rawurlencode",
  "session_destroy session_id session_start setcookie uniqid unpack urldecode urlencode",
  // The runtime.
  "assert debug_backtrace error_get_last error_log error_reporting escapeshellarg exec extension_loaded getenv ini_get ini_set",
  "memory_get_usage ob_end_clean ob_get_clean ob_get_contents ob_start phpinfo phpversion proc_close proc_open putenv",
  "register_shutdown_function restore_error_handler set_error_handler set_exception_handler set_time_limit shell_exec trigger_error",
  "version_compare",
].join(" ");
