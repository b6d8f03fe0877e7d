//! Access to IndexedDB. The database is opened for each transaction, so that an old tab never blocks a newer one's
//! upgrade.

use idb::{DatabaseEvent, Factory, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

const NAME: &str = "throughline";
const VERSION: u32 = 1;
/// The object store of the user's own networks, by key.
pub(super) const WORKS: &str = "works";
/// The object store of the last permalink of each network, and of the last one overall.
pub(super) const VIEWS: &str = "views";

pub(super) enum StorageError {
    Newer,
    Damaged,
    /// Blocked, full, or failing in some other way.
    Unavailable,
}

impl From<idb::Error> for StorageError {
    fn from(error: idb::Error) -> Self {
        match error {
            idb::Error::DomException(exception) if exception.name() == "VersionError" => Self::Newer,
            _ => Self::Unavailable,
        }
    }
}

/// Runs `action` in one transaction.
pub(super) async fn transact<T>(
    mode: TransactionMode,
    action: impl AsyncFnOnce(&Transaction) -> Result<T, StorageError>,
) -> Result<T, StorageError> {
    let mut request = Factory::new()?.open(NAME, Some(VERSION))?;
    request.on_upgrade_needed(|event| {
        for (database, store) in event.database().iter().flat_map(|database| [(database, WORKS), (database, VIEWS)]) {
            // If this fails, so does the transaction below.
            database.create_object_store(store, ObjectStoreParams::new()).ok();
        }
    });
    let database = request.await?;
    let transaction = database.transaction(&[WORKS, VIEWS], mode);
    // The database closes only once the transaction has ended.
    database.close();
    let transaction = transaction?;
    let outcome = action(&transaction).await;
    if outcome.is_ok() && !transaction.await?.is_committed() {
        return Err(StorageError::Unavailable);
    }
    outcome
}

pub(super) async fn get(transaction: &Transaction, store: &str, key: &str) -> Result<Option<JsValue>, StorageError> {
    Ok(transaction.object_store(store)?.get(JsValue::from(key))?.await?)
}

pub(super) async fn put(
    transaction: &Transaction,
    store: &str,
    key: &str,
    record: &impl serde::Serialize,
) -> Result<(), StorageError> {
    let record = serde_wasm_bindgen::to_value(record).map_err(|_| StorageError::Unavailable)?;
    transaction.object_store(store)?.put(&record, Some(&key.into()))?.await?;
    Ok(())
}

pub(super) async fn delete_all() -> Result<(), StorageError> {
    Ok(Factory::new()?.delete(NAME)?.await?)
}
